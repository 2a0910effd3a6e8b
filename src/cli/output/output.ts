import { styleText } from 'node:util';
import { escapeControls } from '../../diagnostics/quote.js';

type Style = Parameters<typeof styleText>[0];

const CHUNK = 1 << 16;

/** Collects lines for a stream, and waits for a slow reader so that memory stays flat. */
export class Output {
  private pending = '';
  private readonly isColoured: boolean;
  /** Whether the command goes on, unheard, once the reader has closed the pipe. Otherwise it ends there. */
  outlivesReader = false;

  constructor(private readonly stream: NodeJS.WriteStream) {
    this.isColoured = stream.isTTY && stream.hasColors();
  }

  /** Takes over the stream's errors. A reader such as `head` may close the pipe once it has enough, which is no fault. */
  handleErrors(): void {
    this.stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE') return this.outlivesReader || process.exit();
      if (this === out) process.stderr.write(`error: the output cannot be written: ${error.message}\n`);
      return process.exit(1);
    });
  }

  /** Text in a style, on a terminal alone. */
  paint(style: Style, text: string): string {
    return this.isColoured ? styleText(style, text, { validateStream: false }) : text;
  }

  async write(text: string): Promise<void> {
    this.pending += text;
    if (this.pending.length >= CHUNK || this.stream.isTTY) await this.flush();
  }

  line(text = ''): Promise<void> {
    return this.write(`${text}\n`);
  }

  async flush(): Promise<void> {
    const text = this.pending;
    this.pending = '';
    // The callback comes when the text is written, and also when the pipe is closed.
    if (text !== '') await new Promise((resolve) => this.stream.write(text, resolve));
  }
}

/** Where results go. */
export const out = new Output(process.stdout);
/** Where findings and notes go. */
export const err = new Output(process.stderr);

/** JSON with the control characters escaped that `JSON.stringify` leaves, since a terminal acts on those too. */
export function json(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}

/** Prints a JSON object whose first field is a list of any length. `rest` is asked for after the list is done. */
export async function printJsonList(name: string, items: Iterable<unknown>, rest: () => object): Promise<void> {
  let separator = '';
  await out.write(`{${json(name)}:[`);
  for (const item of items) {
    await out.write(separator + json(item));
    separator = ',';
  }
  await out.line(`],${json(rest()).slice(1)}`);
}

/** Prints a JSON object whose first field is a text of any length, without making a second copy of all of it. */
export async function printJsonText(name: string, text: string, rest: object): Promise<void> {
  await out.write(`{${json(name)}:"`);
  for (const [part] of text.matchAll(/[^]{1,65536}/gu)) await out.write(json(part).slice(1, -1));
  await out.line(`",${json(rest).slice(1)}`);
}
