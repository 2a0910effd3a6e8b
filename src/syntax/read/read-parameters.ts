import { unquoted } from '../../../grammar/tokenizer.js';
import type { Line, Part, Piece } from '../../../grammar/tree.js';
import { didYouMean, nearMiss } from '../../diagnostics/near-miss.js';
import { alternatives, quote } from '../../diagnostics/quote.js';
import type { Extra } from '../ast.js';
import { isName, isVendorName } from '../parts.js';
import { partSpan } from '../placed-ast.js';
import { replacing, reportTwice } from '../reporter.js';
import { checkZoneName } from '../zones/definitions.js';
import { checkSemicolons, isEmptyPart } from './read-separators.js';
import type { ReadContext } from './reading.js';

/** What stands between a line's name and its colon. */
export interface LineParameters {
  /** The `TZID` parameter. */
  readonly zone?: Part | undefined;
  /** The `VALUE` parameter in upper case; empty if it is wrong. */
  readonly valueType?: string | undefined;
  readonly extras: readonly Extra[];
}

const NO_PARAMETERS: LineParameters = { extras: [] };

/** Reports a zone that does not exist. */
export function checkZone(piece: Piece, { reporter, zones }: ReadContext): void {
  const name = unquoted(piece);
  checkZoneName(name, zones?.find(name), piece, reporter);
}

/** Reads a line's parameters. `valueTypes` are those that its `VALUE` may name. */
export function readParameters(line: Line, valueTypes: readonly string[], context: ReadContext): LineParameters {
  if (line.parameters.length === 0) return NO_PARAMETERS;
  const { input, reporter } = context;
  const takesZone = valueTypes.includes('DATE');
  const extras: Extra[] = [];
  let zone: Part | undefined;
  let valueType: string | undefined;
  checkSemicolons(line.parameters, true, context);

  for (const parameter of line.parameters) {
    if (isEmptyPart(parameter)) continue;
    const { name, values } = parameter;
    const [value] = values;
    const known = name?.value;
    if (!name || !(known ?? isName(name.text))) {
      const span = partSpan(parameter);
      reporter.report('syntax-error', span, () => `A parameter is NAME=value, not ${quote(input.slice(span))}.`);
    } else if ((known === 'TZID' && zone) || (known === 'VALUE' && valueType !== undefined)) {
      reportTwice(known, partSpan(parameter), reporter);
    } else if (known === 'TZID' && takesZone) {
      zone = parameter;
      checkZone(value, context);
    } else if (known === 'VALUE') {
      valueType = valueTypes.find((type) => type === value.value) ?? '';
      if (valueType) continue;
      reporter.report('unknown-value', value, () => ({
        message: `VALUE must be ${alternatives(valueTypes)} here, not ${quote(value.text)}.`,
        reason: 'wrong-value-type',
      }));
    } else {
      extras.push({ name: name.text, value: input.slice(value) });
      reportExtra(name, takesZone, context);
    }
  }
  return { zone, valueType, extras };
}

function reportExtra(name: Piece, takesZone: boolean, { reporter }: ReadContext): void {
  if (isVendorName(name.text)) {
    return reporter.report(
      'vendor-property',
      name,
      () => `A repeatFlag cannot have the parameter ${quote(name.text)}.`,
    );
  }
  reporter.report('unknown-parameter', name, () => {
    const miss = nearMiss(name.text, takesZone ? ['TZID', 'VALUE'] : ['VALUE']);
    return {
      message: `${quote(name.text)} is not a parameter of this line, so it has no effect.${didYouMean(miss)}`,
      fix: miss?.certain ? replacing(name, miss.word) : undefined,
    };
  });
}
