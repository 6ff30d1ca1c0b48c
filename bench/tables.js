export const figure = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString('en');

export const ms = (time) => `${figure(time)} ms`;

export const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

export function printHeadings(headings) {
  console.log();
  printRow(headings);
  printRow(headings.map(() => '---'));
}
