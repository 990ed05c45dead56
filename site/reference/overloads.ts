import ts from "typescript";

export type Form = "Data first" | "In a pipe";

/** What the compiler knows about one overload of a function. */
export interface Call {
  /** Only a function that can be called both ways has forms. */
  readonly form: Form | undefined;
  /** The return type as it is written. */
  readonly returnType: string;
  /** What kind of value that is, such as "an array", where every call gives the same kind. */
  readonly returnKind: string | undefined;
}

/** Describes each of a function's overloads. Any other declaration gives `undefined`. */
export function callsOf(
  nodes: readonly ts.Declaration[],
  checker: ts.TypeChecker,
): (Call | undefined)[] {
  if (!nodes.every(ts.isFunctionLike)) return nodes.map(() => undefined);
  const overloads = nodes.map((node) => {
    const returned = checker.getSignatureFromDeclaration(node)!.getReturnType();
    return { node, returned, parameters: node.parameters.map(({ name }) => name.getText()) };
  });
  const steps = overloads.filter(({ returned }) => inputOf(returned));
  // A data-first call may return a function too, as `Reader.map` does. Its first parameter is then
  // what a shorter overload's step takes.
  const piped = steps.filter(
    ({ parameters: [first, ...rest] }) =>
      !steps.some(
        (other) => inputOf(other.returned) === first && `${other.parameters}` === `${rest}`,
      ),
  );
  const hasForms = piped.length > 0 && piped.length < overloads.length;
  return overloads.map((overload) => {
    const { node, returned } = overload;
    const form = piped.includes(overload) ? "In a pipe" : "Data first";
    return {
      form: hasForms ? form : undefined,
      returnType: node.type ? oneLine(node.type.getText()) : checker.typeToString(returned),
      returnKind:
        node.type && ts.isFunctionTypeNode(node.type) ? "a function" : kindOf(returned, checker),
    };
  });
}

/** Source that the formatter broke over several lines. */
export function oneLine(source: string): string {
  return source.replace(/(?<=[(<[])\s+|,?\s+(?=[)>\]])/g, "").replace(/\s+/g, " ");
}

/** The name of a step's parameter. A Task is no step: its only parameter is optional. */
function inputOf(type: ts.Type): string | undefined {
  const first = type.getCallSignatures()[0]?.declaration?.parameters[0];
  return first && ts.isParameter(first) && !first.questionToken ? first.name.getText() : undefined;
}

function kindOf(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  const widest = checker.getBaseConstraintOfType(type) ?? type;
  if (widest.isUnion()) {
    const kinds = new Set(widest.types.map((each) => kindOf(each, checker)));
    return kinds.size === 1 ? [...kinds][0] : undefined;
  }
  const { flags } = widest;
  if (flags & ts.TypeFlags.VoidLike) return "nothing";
  if (flags & ts.TypeFlags.BooleanLike) return "`true` or `false`";
  if (flags & ts.TypeFlags.StringLike) return "a string";
  if (flags & ts.TypeFlags.NumberLike) return "a number";
  if (flags & ts.TypeFlags.BigIntLike) return "a bigint";
  if (!(flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return undefined;
  // A mapped type gives an array for an array, and an object for an object.
  if ((widest as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) return undefined;
  if (checker.isArrayLikeType(widest)) return "an array";

  const [call] = widest.getCallSignatures();
  if (call)
    return call.parameters[0]?.name === "signal" ? "a [Task](/reference/Task/)" : "a function";
  const keys = widest.getProperties().map(({ name }) => name);
  if (keys.includes("then")) return "a promise";
  if (keys.some((key) => key.startsWith("__@asyncIterator")))
    return "a [Stream](/reference/Stream/)";
  return /^(Ok|Err)$/.test(widest.getSymbol()?.name ?? "")
    ? "a [Result](/reference/Result/)"
    : undefined;
}
