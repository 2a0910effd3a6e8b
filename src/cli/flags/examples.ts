/** The examples under a command's help. */
export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  repeatflag ${command}`).join('\n')}\n`;
}
