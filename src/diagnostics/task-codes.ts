/** What can be wrong with a task or a file of tasks. */
export type TaskCode = never;
