import { LLkLookaheadStrategy, type BaseParser, type ILookaheadStrategy } from 'chevrotain';

type ForAlternation = ILookaheadStrategy['buildLookaheadForAlternation'];
type ForOptional = ILookaheadStrategy['buildLookaheadForOptional'];

/** A lookahead function that is made when the parser first calls it. */
function onFirstUse<Argument, Result>(
  make: () => (this: BaseParser, argument?: Argument) => Result,
): (this: BaseParser, argument?: Argument) => Result {
  let made: ReturnType<typeof make> | undefined;
  return function (argument) {
    made ??= make();
    return made.call(this, argument);
  };
}

/**
 * Chevrotain's own lookahead, worked out for each choice when a text first comes to it. By default every choice of the grammar is
 * worked out at the start, though one rule meets only a few.
 */
export class LookaheadOnFirstUse extends LLkLookaheadStrategy {
  override buildLookaheadForAlternation(options: Parameters<ForAlternation>[0]): ReturnType<ForAlternation> {
    return onFirstUse(() => super.buildLookaheadForAlternation(options));
  }

  override buildLookaheadForOptional(options: Parameters<ForOptional>[0]): ReturnType<ForOptional> {
    return onFirstUse(() => super.buildLookaheadForOptional(options));
  }
}
