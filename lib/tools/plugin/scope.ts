import type { Node } from "oxc-parser";
import { NAMESPACES } from "./library.js";
import { bare, childrenOf, literalOf, type NodeOf, namesIn } from "./syntax.js";

export interface Survey {
  /** Outer nodes come before inner ones. */
  readonly calls: NodeOf<"CallExpression">[];
  readonly members: NodeOf<"MemberExpression">[];
  /** Whether the module has a name of its own at this node. */
  declares(name: string, at: Node): boolean;
  /** Which export of Millrace an expression is: `map`, `Result.map`, or "" for the root entry. */
  originOf(expression: Node): string | undefined;
}

const ENTRIES = new Map([["millrace", ""]]);
for (const [name, entry] of NAMESPACES) ENTRIES.set(entry, name);

const HOLDS_VAR = /Function(Declaration|Expression)$|^StaticBlock$/;
const HOLDS_LET = /^(Block|Switch|For|ForIn|ForOf)Statement$|^CatchClause$|^ClassExpression$/;

const memberOf = (owner: string, key: string): string => (owner ? `${owner}.${key}` : key);

/** Walks a module once, and notes where a name hides an import. In doubt, the name counts as hidden. */
export function survey(program: Node): Survey {
  const origins = new Map<string, string>();
  const scopes = new Map<string, Node[]>();
  const calls: Survey["calls"] = [];
  const members: Survey["members"] = [];

  function declare(pattern: Node | null, scope: Node): void {
    for (const name of namesIn(pattern))
      (scopes.get(name) ?? scopes.set(name, []).get(name)!).push(scope);
  }

  function readImport({ source, specifiers, importKind }: NodeOf<"ImportDeclaration">): void {
    const entry = ENTRIES.get(source.value);
    for (const each of importKind === "type" ? [] : specifiers) {
      if (entry === undefined || each.type === "ImportDefaultSpecifier")
        declare(each.local, program);
      else if (each.type === "ImportNamespaceSpecifier") origins.set(each.local.name, entry);
      else if (each.importKind !== "type") {
        const key = each.imported.type === "Identifier" ? each.imported.name : each.imported.value;
        origins.set(each.local.name, memberOf(entry, key));
      }
    }
  }

  // A stack of our own: recursion would overflow on a long expression.
  const stack = [{ node: program, block: program, fn: program }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node } = next;
    const fn = HOLDS_VAR.test(node.type) ? node : next.fn;
    const block = fn === node || HOLDS_LET.test(node.type) ? node : next.block;
    if (node.type === "ImportDeclaration") readImport(node);
    else if (node.type === "CallExpression") calls.push(node);
    else if (node.type === "MemberExpression") members.push(node);
    else if (node.type === "CatchClause") declare(node.param, node);
    else if (node.type === "VariableDeclaration") {
      for (const { id } of node.declarations) declare(id, node.kind === "var" ? fn : block);
    } else if (
      /^(Function|Class|TSEnum|TSModule|TSImportEquals)(Declaration|Expression)$/.test(node.type)
    ) {
      declare(
        (node as { id: Node | null }).id,
        node.type.endsWith("Expression") ? node : next.block,
      );
    }
    if (fn === node && "params" in node) for (const each of node.params) declare(each, node);
    // Their members are in scope in every block of the same name, so no name inside is sure.
    if (node.type === "TSEnumDeclaration" || node.type === "TSModuleDeclaration") continue;
    for (const child of childrenOf(node).reverse()) stack.push({ node: child, block, fn });
  }

  const isHidden = (name: string, at: Node): boolean =>
    !!scopes.get(name)?.some(({ start, end }) => start <= at.start && at.end <= end);

  function originOf(expression: Node, depth = 0): string | undefined {
    const node = bare(expression);
    if (node.type === "Identifier") {
      return origins.has(node.name) && !isHidden(node.name, node)
        ? origins.get(node.name)
        : undefined;
    }
    if (node.type !== "MemberExpression" || depth > 1) return undefined;
    const owner = originOf(node.object, depth + 1);
    if (owner === undefined || (owner !== "" && !NAMESPACES.has(owner))) return undefined;
    const key = node.computed ? literalOf(node.property) : node.property.name;
    return typeof key === "string" ? memberOf(owner, key) : undefined;
  }

  const declares = (name: string, at: Node): boolean => origins.has(name) || isHidden(name, at);
  return { calls, members, declares, originOf };
}
