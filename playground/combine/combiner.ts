import type { Point } from '../../src/index.js';
import type { Answer, Question, Result, Task } from './messages.js';

/** A task that is no longer wanted is given up after this many milliseconds. A new worker has to read the shapes again. */
const PATIENCE = 3000;

/** The page's side of the worker. It is asked one thing at a time, so whatever changes meanwhile makes one question. */
export class Combiner {
  /** For the last task that was finished. */
  result: Result | undefined;
  pointed: number | undefined;
  private worker: Worker | undefined;
  private wanted: { task: Task; pointer: Point | undefined } | undefined;
  private asked: typeof this.wanted;
  private finished: Task | undefined;
  private isBusy = false;
  private timer: number | undefined;
  private readonly waiting: ((result: Result) => void)[] = [];

  constructor(private readonly onAnswer: () => void) {}

  get isOutdated(): boolean {
    return this.finished !== this.wanted?.task;
  }

  /** Tasks and pointers are told apart by identity. */
  want(task: Task, pointer: Point | undefined): void {
    if (task === this.wanted?.task && pointer === this.wanted.pointer) return;
    this.wanted = { task, pointer };
    if (!this.isBusy) this.ask();
    else if (task !== this.asked?.task) this.timer ??= window.setTimeout(() => this.restart(), PATIENCE);
  }

  /** The result of the task that is wanted, once there is one. */
  latest(): Promise<Result> {
    if (this.result && !this.isOutdated) return Promise.resolve(this.result);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  close(): void {
    this.worker?.terminate();
    this.worker = this.asked = undefined;
    this.rest();
  }

  private restart(): void {
    this.close();
    this.ask();
  }

  private rest(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isBusy = false;
  }

  private ask(): void {
    if (!this.wanted || this.wanted === this.asked) return;
    const { task, pointer } = this.wanted;
    const text = task.text === this.asked?.task.text ? undefined : task.text;
    const question: Question = { task: task === this.asked?.task ? undefined : { ...task, text }, pointer };
    this.asked = this.wanted;
    this.isBusy = true;
    this.worker ??= this.start();
    this.worker.postMessage(question);
  }

  private start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => this.receive(data));
    worker.addEventListener('error', ({ message }) => {
      const error = `The worker that combines the shapes failed${message ? `: ${message}` : '.'}`;
      this.receive({ result: { faces: [], contours: 0, segments: 0, area: 0, error }, pointed: undefined });
      this.close();
    });
    return worker;
  }

  private receive({ result = this.result, pointed }: Answer): void {
    this.result = result;
    this.pointed = pointed;
    this.finished = this.asked?.task;
    if (result && !this.isOutdated) for (const resolve of this.waiting.splice(0)) resolve(result);
    this.rest();
    this.ask();
    this.onAnswer();
  }
}
