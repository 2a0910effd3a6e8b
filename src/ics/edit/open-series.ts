import { groupBy } from '../../collections/lists.js';
import type { Finding } from '../../diagnostics/finding.js';
import { firstLineBreak, lineEndOf } from '../../syntax/content-lines.js';
import type { Component } from '../../syntax/outline.js';
import { readComponents } from '../read/components.js';
import type { FileLine } from '../read/file-lines.js';
import type { FileSetting } from '../read/plan-event.js';
import { settingOf, type ReadIcsOptions } from '../read/read-ics.js';
import { readFamilies, type Family } from '../read/read-series.js';
import type { WrittenEvent } from '../read/written-event.js';
import { Block } from './block.js';
import { writtenLines } from './editable-text.js';

/** The components of a calendar that have one `UID`, read and open to change. */
export class OpenSeries {
  readonly setting: FileSetting;
  /** Even those that are broken, cancelled or replaced. */
  readonly components: readonly WrittenEvent[];
  readonly families: readonly Family[];
  /** What reading their dates has found. */
  readonly findings: readonly Finding[];
  private readonly uids: ReadonlySet<string | undefined>;
  private readonly lines: readonly string[];
  private readonly lineBreak: string;
  private readonly outlines = new Map<WrittenEvent, Component<FileLine>>();
  /** Each is made when it is first needed, so an event that is too long to be read is refused without one. */
  private readonly blocks = new Map<WrittenEvent, Block>();
  private readonly copies: Block[] = [];

  constructor(
    text: string,
    readonly uid: string,
    options: ReadIcsOptions,
  ) {
    this.lines = writtenLines(text);
    this.lineBreak = firstLineBreak(text);
    const { writtenEvents, zones, findings } = readComponents(text, (written, component) => {
      if (written.uid === uid) this.outlines.set(written, component);
    });
    this.setting = settingOf(zones, options);
    this.uids = new Set(writtenEvents.map((written) => written.uid));
    this.components = [...this.outlines.keys()];
    const ofFile = findings.length;
    const byKind = groupBy(this.components, ({ kind }) => kind);
    this.families = [...byKind.values()].flatMap((group) => readFamilies(group, this.setting));
    this.findings = findings.slice(ofFile);
  }

  /** Whether any event of the file has a `UID`. */
  hasUid(uid: string): boolean {
    return this.uids.has(uid);
  }

  blockOf(written: WrittenEvent): Block {
    const component = this.outlines.get(written);
    if (!component) throw new RangeError('The event is not of this series.');
    const block = this.blocks.get(written) ?? Block.of(component, this.lines);
    this.blocks.set(written, block);
    return block;
  }

  /** Adds a copy of a component to the file, just after it. */
  addCopy(written: WrittenEvent): Block {
    const copy = this.blockOf(written).copy();
    this.copies.push(copy);
    return copy;
  }

  /** The whole file, with the changes. */
  toString(): string {
    const lines = [...this.lines];
    for (const [written, block] of this.blocks) {
      lines.fill('', written.line - 1, block.end);
      lines[block.end - 1] = block.toString();
    }
    for (const copy of this.copies.filter(({ isChanged }) => isChanged)) {
      const before = lines[copy.end - 1] ?? '';
      // A file may end without a line break.
      lines[copy.end - 1] = before + (lineEndOf(before) ? '' : this.lineBreak) + copy.toString();
    }
    return lines.join('');
  }
}
