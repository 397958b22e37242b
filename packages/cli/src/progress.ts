const WIDTH = 30;

/** Shows how far a long command is. */
export interface ProgressBar {
  advance(count: number): void;
  /** Prints a line above the bar. */
  interject(line: string): void;
  end(): void;
}

/** A bar on the error stream. In a log, it is a line for each tenth. */
export const createProgressBar = (total: number): ProgressBar => {
  const { stderr } = process;
  let done = 0;
  const bar = (): string =>
    `${"█".repeat(Math.floor((done * WIDTH) / total)).padEnd(WIDTH, "░")} ${done}/${total}`;
  const redraw = (text: string): unknown => stderr.isTTY && stderr.write(`\r\x1b[K${text}`);
  redraw(bar());
  return {
    advance(count) {
      const tenths = Math.floor((done * 10) / total);
      done += count;
      if (stderr.isTTY) redraw(bar());
      else if (Math.floor((done * 10) / total) > tenths) console.error(bar());
    },
    interject(line) {
      redraw("");
      console.error(line);
      redraw(bar());
    },
    end: () => void redraw(""),
  };
};
