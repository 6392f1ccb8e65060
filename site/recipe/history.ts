import { blankRecipe, type Recipe, sameRecipe } from "./recipe";

const maxUndoSteps = 100;

/**
 * How a recipe came to be: opened as a starting point, committed by the user, live in the midst
 * of a drag, or amended by the page.
 */
export type Change = "opened" | "committed" | "live" | "amended";

/** The one recipe that the page shows, with its undo and redo. */
export class History {
  recipe: Recipe = blankRecipe();
  /** The recipe before the drag in progress. */
  private committed: Recipe = this.recipe;
  private past: Recipe[] = [];
  private future: Recipe[] = [];
  private readonly listeners: ((recipe: Recipe, change: Change) => void)[] = [];

  watch(listener: (recipe: Recipe, change: Change) => void): void {
    this.listeners.push(listener);
  }

  /** Starts over, with nothing to undo. */
  open(recipe: Recipe): void {
    this.past = [];
    this.future = [];
    this.settle(recipe, "opened");
  }

  commit(recipe: Recipe): void {
    if (!sameRecipe(recipe, this.committed)) {
      this.past = [...this.past, this.committed].slice(-maxUndoSteps);
      this.future = [];
    }
    this.settle(recipe, "committed");
  }

  drag(recipe: Recipe): void {
    this.recipe = recipe;
    for (const listener of this.listeners) listener(recipe, "live");
  }

  /** Changes the steps themselves, and adds none. The edit returns as it is a recipe that it leaves alone. */
  amend(edit: (recipe: Recipe) => Recipe): void {
    const [committed, recipe] = [edit(this.committed), edit(this.recipe)];
    this.past = this.past.map(edit);
    this.future = this.future.map(edit);
    if (this.recipe !== this.committed) {
      this.committed = committed;
      this.drag(recipe);
    } else if (committed !== this.committed) {
      this.settle(committed, "amended");
    }
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** The recipes that undo leads back to, the latest first. */
  get earlier(): Recipe[] {
    return this.past.toReversed();
  }

  /** Whether a recipe is the user's newest step, and neither a drag nor what undo has brought back. */
  isNewest(recipe: Recipe): boolean {
    return recipe === this.committed && !this.canRedo;
  }

  /** Every recipe that can still be reached. */
  get all(): Recipe[] {
    return [...this.past, this.committed, this.recipe, ...this.future];
  }

  private step(from: Recipe[], to: Recipe[]): void {
    const recipe = from.pop();
    if (!recipe) return;
    to.push(this.committed);
    this.settle(recipe, "committed");
  }

  private settle(recipe: Recipe, change: Change): void {
    this.recipe = recipe;
    this.committed = recipe;
    for (const listener of this.listeners) listener(recipe, change);
  }
}
