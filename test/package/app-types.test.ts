import { expect, test } from 'vitest';
import { typeErrors } from '../support/type-errors.js';

test('what apps have fits our types, and a misspelt value still does not', () => {
  const code = `
    import { build, edit, expand, parse, toFields, type Frequency, type RecurrenceFields } from 'repeatflag';

    const ast = parse('');
    const freq: Frequency | undefined = ast.rules[0]?.freq;
    const dates: readonly string[] | undefined = ast.rules[0]?.byDate;
    for (const rule of ast.rules) if (rule.kind === 'frequency') rule.freq.length;
    expand('', { start: ast.start, end: ast.end, exDates: ast.exDates });

    declare const form: { days: string[]; until: string | null; count: number | undefined; start: Date | null };
    const fields = { freq, byDay: form.days, byMonthDay: form.days, until: form.until, count: form.count };
    build({ ...fields, start: form.start, zone: undefined, exDates: null, rules: [fields] });
    edit('', { ...fields, end: form.start });
    declare const released: RecurrenceFields;
    [build(released), build(ast), build(toFields(ast))];
    const day: string | undefined = toFields(ast).until;

    build({ freq: 'dayly' });`;
  expect(typeErrors({ code })).toEqual([expect.stringContaining('dayly')]);
});
