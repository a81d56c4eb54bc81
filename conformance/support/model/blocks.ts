// Declares random programs as real blocks, hooks and tests. The model follows as the runner runs them.
import fc from 'fast-check';
import { configure, restore } from 'mockwright';
import { runs, seedFrom } from '../../support/helpers';
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  native,
  runnerName,
  test,
} from '../../support/runner';
import { Manual, Sandbox, type Subject } from './manual';
import { hasNativeMocks, Player } from './player';
import { blocks, type Block, type Program, type Step } from './programs';

const VERIFY: Step = { do: 'verify' };
const isGlobal = ({ traits }: Subject) => traits.code === 'clock';

/** Shows whether the runner's options have cleared or reset all mocks before a test. */
const canary = native.fn();

/** Vitest before 4.1, which added `defineHelper`, applies those options before the test's sandbox opens. */
const resetsBetweenTests = runnerName === 'vitest' && !('defineHelper' in native);

type Scope = 'file' | 'block';

class BlockProgram {
  private readonly player: Player;
  private readonly own: Sandbox;
  private readonly sandboxes = new Map<Block, Sandbox>();
  /** For each test that has not started, the sandbox around it. */
  private readonly waiting: Sandbox[] = [];
  private test: Sandbox | undefined;

  constructor(
    private readonly program: Program<Block>,
    private readonly manual: Manual,
    private readonly file: Sandbox,
    private readonly scope: Scope,
  ) {
    this.player = new Player(program, manual, scope, new Set());
    this.own = this.inside(file);
    this.plan(program.code, this.own);
  }

  /**
   * These hooks run first and last. They claim each failure that the model expects, so a test or a block
   * fails if its sandbox's end reports anything more.
   */
  declare(): void {
    const { player, manual, own } = this;
    beforeAll(() => void native.useRealTimers());
    beforeEach(() => {
      const applyOptions = () => {
        if (canary.getMockImplementation() === undefined) manual.resetAnswers();
        else if (canary.mock.calls.length === 0) manual.clear();
      };
      const outer = (manual.sandbox = this.waiting.shift()!);
      if (resetsBetweenTests) applyOptions();
      manual.sandbox = this.test = new Sandbox('test', outer);
      if (!resetsBetweenTests) applyOptions();
    });
    afterEach(this.part('the test ends', [VERIFY]));
    afterAll(() => {
      this.play('the program ends', [], own);
      player.setTimers(false);
      for (const target of player.targets) {
        player.resetOne(target);
        if (isGlobal(target) && manual.isMocked(target)) restore(target.fn);
      }
      player.assertAgreement();
    });
    describe('block', () => this.declareBlock(this.program.code));
  }

  private inside(outer: Sandbox): Sandbox {
    return this.scope === 'block' ? new Sandbox('group', outer) : this.file;
  }

  private plan(block: Block, outer: Sandbox): void {
    const sandbox = this.inside(outer);
    this.sandboxes.set(block, sandbox);
    for (const child of block.children) {
      if (Array.isArray(child)) this.waiting.push(sandbox);
      else this.plan(child, sandbox);
    }
  }

  private declareBlock(block: Block): void {
    const { player, scope } = this;
    const sandbox = this.sandboxes.get(block)!;
    // With the file's scope, a global that was patched here would be so for the other programs.
    const body = block.body.filter(({ on }) => scope === 'block' || !isGlobal(player.targets[on]!));
    this.play('describe', body, sandbox);

    beforeAll(this.part('beforeAll', block.beforeAll, sandbox));
    beforeEach(this.part('beforeEach', block.beforeEach));
    afterEach(this.part('afterEach', block.afterEach));
    afterAll(this.part('afterAll', [...block.afterAll, VERIFY], sandbox));
    for (const [at, child] of block.children.entries()) {
      if (Array.isArray(child)) test(`test ${at}`, this.part('test', child));
      else describe(`block ${at}`, () => this.declareBlock(child));
    }
  }

  /** A hook or a test. @param sandbox Undefined for the running test's. */
  private part(name: string, steps: Step[], sandbox?: Sandbox) {
    return async () => {
      await undefined;
      this.manual.tick++;
      this.play(name, steps, sandbox ?? this.test!);
      this.player.assertAgreement();
    };
  }

  private play(name: string, steps: Step[], sandbox: Sandbox): void {
    this.manual.sandbox = sandbox;
    this.manual.isInBeforeAll = name === 'beforeAll';
    this.player.note(`-- ${name}`);
    this.player.play(steps);
    canary.mockImplementation(() => 1)();
  }
}

export function testRandomBlocks(scope: Scope, seed: number, count: number): void {
  configure({ scope });
  const manual = new Manual();
  const file = manual.sandbox;
  const programs = fc.sample(blocks(hasNativeMocks), {
    seed: seedFrom(seed),
    numRuns: runs(count),
  });
  for (const [at, program] of programs.entries())
    describe(`program ${at}`, () => new BlockProgram(program, manual, file, scope).declare());
}
