import type { Anchor } from '../../engine/anchor.js';
import { basicForm } from '../../syntax/time-value.js';
import { dayOfWall } from '../../time/civil.js';
import { printDay, printWall } from '../../time/time-text.js';
import { UTC } from '../../time/zone.js';
import type { Task } from '../task/task.js';

/** The UTF-8 of a text, with no need of `TextEncoder`: a URL writes é as `%C3%A9`. A long text is taken a part at a time. */
function* bytesOf(text: string): Generator<number> {
  for (const [part] of text.matchAll(/[^]{1,4096}/gu)) {
    for (const unit of encodeURIComponent(part).match(/%..|./g) ?? [])
      yield unit.length === 1 ? unit.charCodeAt(0) : Number.parseInt(unit.slice(1), 16);
  }
}

/** FNV-1a, 64 bits. */
function hash(text: string): string {
  let value = 0xcbf29ce484222325n;
  for (const byte of bytesOf(text)) value = BigInt.asUintN(64, (value ^ BigInt(byte)) * 0x100000001b3n);
  return value.toString(16).padStart(16, '0');
}

/** Gives each task a UID that is the same in every export, so that importing again updates events and adds none. */
export class Uids {
  private readonly uses = new Map<string, number>();

  of({ id, createdTime, listName, title }: Task): string {
    // A backup's taskId is a small number that only tells its rows apart.
    const isLasting = typeof id === 'string' && /^[\w-]{1,100}$/.test(id) && !/^\d{1,9}$/.test(id);
    const key = isLasting ? id : hash(JSON.stringify([createdTime, listName, title]));
    const use = (this.uses.get(key) ?? 0) + 1;
    this.uses.set(key, use);
    return `${key}${use > 1 ? `.${use}` : ''}@repeatflag`;
  }
}

/** The UID of an event that is one date of a task. It is the same in every export that has that date. */
export function uidOfDate(taskUid: string, { allDay, wall, instant }: Anchor): string {
  return taskUid.replace('@', `-${basicForm(allDay ? printDay(dayOfWall(wall)) : printWall(UTC.toWall(instant)))}@`);
}
