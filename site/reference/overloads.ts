import ts from "typescript";

export type Form = "Data first" | "In a pipe";

/** The form of each overload. Only a function that can be called both ways has forms. */
export function formsOf(
  nodes: readonly ts.SignatureDeclaration[],
  checker: ts.TypeChecker,
): (Form | undefined)[] {
  const overloads = nodes.map((node) => {
    const returned = checker.getSignatureFromDeclaration(node)!.getReturnType();
    return { returned, parameters: node.parameters.map(({ name }) => name.getText()) };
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
  const hasForms = overloads.some(
    (direct) =>
      !piped.includes(direct) &&
      piped.some(({ parameters }) => parameters.length < direct.parameters.length),
  );
  return overloads.map((overload) => {
    if (!hasForms) return undefined;
    return piped.includes(overload) ? "In a pipe" : "Data first";
  });
}

/** The name of a step's parameter. A Task is no step: its only parameter is optional. */
function inputOf(type: ts.Type): string | undefined {
  const first = type.getCallSignatures()[0]?.declaration?.parameters[0];
  return first && ts.isParameter(first) && !first.questionToken ? first.name.getText() : undefined;
}
