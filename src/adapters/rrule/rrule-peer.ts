import * as rruleModule from 'rrule';

/** The optional peer. Node sees only a default export in its CommonJS build, while bundlers see its named ones. */
export const rrule: typeof rruleModule = Reflect.get(rruleModule, 'default') ?? rruleModule;
