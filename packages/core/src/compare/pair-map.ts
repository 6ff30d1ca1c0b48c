import { NativeMap } from '../intrinsics.ts';

/** A map whose key is a received object together with an expected one. */
export class PairMap<Value> {
  private readonly byReceived = new NativeMap<object, Map<object, Value>>();

  get(received: object, expected: object): Value | undefined {
    return this.byReceived.get(received)?.get(expected);
  }

  set(received: object, expected: object, value: Value): void {
    let byExpected = this.byReceived.get(received);
    if (byExpected === undefined) this.byReceived.set(received, (byExpected = new NativeMap()));
    byExpected.set(expected, value);
  }

  delete(received: object, expected: object): void {
    this.byReceived.get(received)?.delete(expected);
  }
}
