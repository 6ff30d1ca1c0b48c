import { NativeMap } from '../engine/intrinsics.ts';

/** Most objects only ever meet one partner, and that needs no map of its own. */
interface Partners<Value> {
  readonly first: object;
  value: Value | undefined;
  others: Map<object, Value | undefined> | undefined;
}

/** A map whose key is a received object together with an expected one. */
export class PairMap<Value> {
  private readonly byReceived = new NativeMap<object, Partners<Value>>();

  get(received: object, expected: object): Value | undefined {
    const partners = this.byReceived.get(received);
    return partners?.first === expected ? partners.value : partners?.others?.get(expected);
  }

  set(received: object, expected: object, value: Value | undefined): void {
    const partners = this.byReceived.get(received);
    if (!partners) this.byReceived.set(received, { first: expected, value, others: undefined });
    else if (partners.first === expected) partners.value = value;
    else (partners.others ??= new NativeMap()).set(expected, value);
  }

  delete(received: object, expected: object): void {
    this.set(received, expected, undefined);
  }
}
