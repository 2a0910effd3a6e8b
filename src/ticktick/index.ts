export { expandTask } from './expand-task.js';
export { readTasks, type ReadOptions, type TaskDiagnostic, type TaskFile } from './files/read-tasks.js';
export { toIcs, type IcsFile, type IcsOptions } from './ics/to-ics.js';
export { completeTask, skipTask, type CompleteOptions } from './next-task.js';
export { reminderTimes } from './reminder-times.js';
export type { Reminder, Task, TaskInput, TaskOptions } from './task.js';
export { toTickTick, type TickTickFields } from './to-ticktick.js';
export { formatTrigger, parseTrigger, type Trigger } from './trigger.js';
export { validateTask } from './validate-task.js';
