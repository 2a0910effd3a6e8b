import { InvalidArgumentError, Option } from 'commander';
import { alternatives } from '../../diagnostics/quote.js';
import { ROLLS, type Roll } from '../../engine/workdays/roller.js';

/** The rolls as flags are usually spelt: `modified-following` for `modifiedFollowing`. */
const ROLL_NAMES = alternatives(ROLLS.map((roll) => roll.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)));

function readRoll(text: string): Roll {
  const letters = text.replace('-', '').toLowerCase();
  const roll = ROLLS.find((each) => each.toLowerCase() === letters);
  if (!roll) throw new InvalidArgumentError(`It must be ${ROLL_NAMES}.`);
  return roll;
}

function readOffset(text: string): number {
  if (!/^[+-]?\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number, such as 3 or -2.');
  return Number(text);
}

/** `--roll`. */
export function rollFlag(): Option {
  const help = `move each date that is no workday to a workday: ${ROLL_NAMES} (the modified ways stay in the month)`;
  return new Option('--roll <way>', help).argParser(readRoll);
}

/** `--workday-offset`. */
export function workdayOffsetFlag(): Option {
  const help = 'move each date by this many workdays, after any --roll; -2 is two workdays earlier';
  return new Option('--workday-offset <n>', help).argParser(readOffset);
}
