/** Ends a command whose work succeeded, but whose scores are not good enough. The command has already said why. */
export class GateFailed extends Error {
  readonly exitStatus = 3;
}
