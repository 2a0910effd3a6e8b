/** What can be wrong with a rule written in words. */
export type WordsCode = never;
