/** The functions of a call, as expressions in any language. */
import type { Disorder } from "../../spec/call";
import type { PredicateRecipe } from "../../spec/predicates";
import type { Expression, Syntax, ValueType } from "./syntax";

const PRIME = 1_000_003;
const BOOLEAN: ValueType = { kind: "boolean" };

/** In brackets, unless it is a name, a number or one call. */
function operand(text: string): string {
  let outline = text;
  while (/\([^()]*\)/.test(outline)) outline = outline.replace(/\([^()]*\)/g, "");
  return /^[\w.:]*$/.test(outline) ? text : `(${text})`;
}

export class Formulas {
  /** `isNatural` says that no element is negative or a fraction, so that a plain `%` will do. */
  constructor(
    private readonly syntax: Syntax,
    private readonly type: ValueType,
    private readonly isNatural: boolean,
  ) {}

  /** Nothing for a function that gives no value, or that has no formula. */
  of(recipe: PredicateRecipe): Expression | undefined {
    const { kind, relation, name } = recipe;
    const parameters = ["equals", "less", "operation"].includes(kind) ? ["x", "y"] : ["x"];
    if (relation !== undefined) return this.lambda(parameters, BOOLEAN, this.condition(recipe));
    const body = this.arithmetic(name);
    return body === undefined ? undefined : this.lambda(parameters, this.type, body);
  }

  /** The bad order as "x is less than y", unless it needs a count of its calls. */
  ofDisorder(disorder: Disorder): Expression | undefined {
    const { and = "&&" } = this.syntax;
    const [zero, one] = [this.number(0), this.number(1)];
    const bodies: Partial<Record<Disorder, string[]>> = {
      "or-equal": [this.relate("x", "<=", "y")],
      always: [this.syntax.value(true, BOOLEAN).text],
      cyclic: [this.relate(this.modulo(`y - x`, 3), "==", one)],
      nan: [this.relate("x", "!=", zero), this.relate("y", "!=", zero), this.relate("x", "<", "y")],
      throws: [this.relate("x", "<", "y")],
    };
    const body = bodies[disorder]?.join(` ${and} `);
    return body === undefined ? undefined : this.lambda(["x", "y"], BOOLEAN, body);
  }

  private lambda(parameters: string[], gives: ValueType, body: string): Expression {
    return this.syntax.lambda({ parameters, takes: this.type, gives, body });
  }

  private condition({ kind, relation = "never", ...recipe }: PredicateRecipe): string {
    if (relation === "always" || relation === "never")
      return this.syntax.value(relation === "always", BOOLEAN).text;
    const keyOf = (x: string): string => {
      const { divisor, modulus } = recipe;
      const isPlain = this.isNatural && this.syntax.dividesWholly;
      let quotient = x;
      if (divisor !== undefined) quotient = isPlain ? `${x} / ${divisor}` : this.divide(x, divisor);
      if (modulus === undefined) return quotient;
      return this.isNatural ? `${operand(quotient)} % ${modulus}` : this.modulo(quotient, modulus);
    };
    const other = kind === "test" ? this.number(recipe.operand ?? 0) : keyOf("y");
    return this.relate(keyOf("x"), relation, other);
  }

  private arithmetic(name: string): string | undefined {
    const times = (x: string, y: string): string =>
      `${operand(this.modulo(x, PRIME))} * ${operand(this.modulo(y, PRIME))} % ${PRIME}`;
    const bodies: Record<string, string | undefined> = {
      plus: "x + y",
      minus: "x - y",
      times: times("x", "y"),
      larger: this.syntax.max("x", "y"),
      mix: this.modulo("31 * x + y", PRIME),
      compose: this.composition(),
      negate: "0 - x",
      square: times("x", "x"),
      "plus one": "x + 1",
      counting: "x",
      squares: times("x", "x"),
    };
    return bodies[name];
  }

  private composition(): string {
    const rest = (x: string): string => operand(this.modulo(x, 250));
    const offset = (x: string): string =>
      operand(this.modulo(`${this.divide(x, 250)} + ${rest(x)} * ${rest(x)}`, 251));
    const joint = `((${rest("x")} + 1) * (${rest("y")} + 1) % 251 - 1)`;
    const shifted = `${offset("x")} * (${rest("y")} + 1) + ${offset("y")} - ${joint} * ${joint}`;
    return `250 * ${operand(this.modulo(shifted, 251))} + ${joint}`;
  }

  private number(value: number): string {
    return this.syntax.value(value, this.type).text;
  }

  private divide(x: string, by: number): string {
    return this.syntax.floorDivide(operand(x), this.number(by), this.type);
  }

  private modulo(x: string, by: number): string {
    return this.syntax.modulo(operand(x), this.number(by), this.type);
  }

  private relate(x: string, relation: string, y: string): string {
    return this.syntax.relate?.(x, relation, y, this.type) ?? `${x} ${relation} ${y}`;
  }
}
