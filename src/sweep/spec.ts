export interface SweepSpec {
  readonly measure?: string;
}
