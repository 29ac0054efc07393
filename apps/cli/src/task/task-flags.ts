/** The flags that say what the task is. */
export interface TaskFlags {
  target: string[];
  input?: string[];
  prompt?: string;
  model?: string;
  concurrency?: number;
  json?: boolean;
}
