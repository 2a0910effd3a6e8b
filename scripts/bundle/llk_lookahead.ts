// Stands in for Chevrotain's lookahead of any depth. In our grammar the next token decides every choice.
import {
  Alternation,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatoryWithSeparator,
  Terminal,
} from '@chevrotain/gast';
import type { IProduction, IToken, Rule } from 'chevrotain';

type Lookahead<Result> = (this: { LA(distance: number): IToken }) => Result;

interface Place {
  readonly rule: Rule;
  readonly prodOccurrence: number;
}

const OPTIONAL_KINDS = { Option, Repetition, RepetitionMandatoryWithSeparator };

/** The numbers of the tokens that a sequence can begin with. None of our productions can be empty. */
function firstTokens(sequence: readonly IProduction[]): number[] {
  const [first, ...rest] = sequence;
  if (first instanceof Terminal)
    return [first.terminalType.tokenTypeIdx ?? 0, ...(first.terminalType.categoryMatches ?? [])];
  if (first instanceof Alternation) return first.definition.flatMap(({ definition }) => firstTokens(definition));
  const own = firstTokens(childrenOf(first));
  return first instanceof Option || first instanceof Repetition ? [...own, ...firstTokens(rest)] : own;
}

function childrenOf(production: IProduction | undefined): IProduction[] {
  if (production && 'definition' in production && Array.isArray(production.definition)) return production.definition;
  throw new Error('The grammar has a production that can be empty.');
}

/** What stands inside one choice, option or repetition of a rule. */
function bodyAt({ rule, prodOccurrence }: Place, kind: new (...args: never[]) => IProduction): IProduction[] {
  const inside = (production: IProduction): IProduction[] =>
    production instanceof Terminal || production instanceof NonTerminal
      ? []
      : [production, ...childrenOf(production).flatMap(inside)];
  return childrenOf(
    rule.definition
      .flatMap(inside)
      .find((each) => each instanceof kind && 'idx' in each && each.idx === prodOccurrence),
  );
}

/** Makes each choice a look in a table. */
export class LLkLookaheadStrategy {
  buildLookaheadForAlternation(place: Place): Lookahead<number | undefined> {
    const choices: number[] = [];
    bodyAt(place, Alternation).forEach((alternative, index) => {
      for (const token of firstTokens(childrenOf(alternative))) choices[token] ??= index;
    });
    return function () {
      return choices[this.LA(1).tokenTypeIdx];
    };
  }

  buildLookaheadForOptional(place: Place & { readonly prodType: keyof typeof OPTIONAL_KINDS }): Lookahead<boolean> {
    const enters: boolean[] = [];
    for (const token of firstTokens(bodyAt(place, OPTIONAL_KINDS[place.prodType]))) enters[token] = true;
    return function () {
      return enters[this.LA(1).tokenTypeIdx] === true;
    };
  }
}
