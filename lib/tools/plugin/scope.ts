import type { Node } from "oxc-parser";
import { NAMESPACES } from "./library.js";
import { bare, forEachChild, literalOf, type NodeOf, rootOf, targetsOf } from "./syntax.js";

export interface Binding {
  readonly scope: Scope;
  /** For an import from Millrace, its path from the root entry: `map`, `Result.map`, or "" for all. */
  origin?: string | undefined;
  /** What a `const` or a function declaration gives the name, if nothing else assigns to it. */
  value?: Node | undefined;
}

export interface Scope {
  readonly node: Node;
  readonly parent: Scope | undefined;
  readonly bindings: Map<string, Binding>;
  /** Whether a `var` inside it belongs to it. */
  readonly holdsVars: boolean;
}

/** A node with the scope in which its names are looked up. */
export interface Scoped<N extends Node = Node> {
  readonly node: N;
  readonly scope: Scope;
}

export interface Survey {
  readonly top: Scope;
  /** Outer nodes come before inner ones. */
  readonly calls: Scoped<NodeOf<"CallExpression">>[];
  /** The member expressions that are read. */
  readonly members: Scoped<NodeOf<"MemberExpression">>[];
  /** What is assigned to, and the calls that are made only for their effect. */
  readonly effects: Scoped[];
  readonly usesOfArguments: Node[];
}

export function lookUp(name: string, scope: Scope | undefined): Binding | undefined {
  return scope && (scope.bindings.get(name) ?? lookUp(name, scope.parent));
}

/** Which export of Millrace an expression is, if it is one. */
export function originOf(expression: Node, scope: Scope): string | undefined {
  const node = bare(expression);
  if (node.type === "Identifier") return lookUp(node.name, scope)?.origin;
  if (node.type !== "MemberExpression") return undefined;
  const owner = originOf(node.object, scope);
  if (owner === undefined || (owner !== "" && !NAMESPACES.has(owner))) return undefined;
  const key = node.computed ? literalOf(node.property) : node.property.name;
  return typeof key === "string" ? memberOf(owner, key) : undefined;
}

/** An expression, or the value of the constant that it names. */
export function valueOf(expression: Node, scope: Scope): Scoped {
  const node = bare(expression);
  const binding = node.type === "Identifier" ? lookUp(node.name, scope) : undefined;
  return binding?.value ? { node: bare(binding.value), scope: binding.scope } : { node, scope };
}

/**
 * Whether code inside a function may change something that lives outside it, such as its item.
 *
 * @param own - A parameter whose value the function is free to change.
 */
export function hasOuterEffect(fn: Node, { effects }: Survey, own?: Node): boolean {
  const isInside = ({ start, end }: Node): boolean => start >= fn.start && end <= fn.end;
  return effects.some(({ node, scope }) => {
    if (!isInside(node)) return false;
    const root = rootOf(node);
    if (root.type !== "Identifier") return true;
    const binding = lookUp(root.name, scope);
    if (!binding || !isInside(binding.scope.node)) return true;
    if (root === node || (own?.type === "Identifier" && own.name === root.name)) return false;
    return !/^(Array|Object|New)Expression$/.test(bare(binding.value ?? root).type);
  });
}

function memberOf(owner: string, key: string): string {
  return owner ? `${owner}.${key}` : key;
}

const ORIGINS = new Map([["millrace", ""]]);
for (const [name, entry] of NAMESPACES) ORIGINS.set(entry, name);

function declare(pattern: Node | null, scope: Scope, known?: Omit<Binding, "scope">): void {
  for (const target of targetsOf(pattern)) {
    if (target.type !== "Identifier") continue;
    const isSure = target === pattern && !scope.bindings.has(target.name);
    scope.bindings.set(target.name, isSure ? { scope, ...known } : { scope });
  }
}

function declareImports(node: NodeOf<"ImportDeclaration">, scope: Scope): void {
  const entry = ORIGINS.get(node.source.value);
  if (node.importKind === "type") return;
  for (const each of node.specifiers) {
    let origin = each.type === "ImportNamespaceSpecifier" ? entry : undefined;
    if (each.type === "ImportSpecifier") {
      if (each.importKind === "type") continue;
      const name = each.imported.type === "Identifier" ? each.imported.name : each.imported.value;
      if (entry !== undefined) origin = memberOf(entry, name);
    }
    declare(each.local, scope, { origin });
  }
}

/** Walks a module once. Names are looked up afterwards, when every declaration is known. */
export function survey(program: Node): Survey {
  const open = (node: Node, parent?: Scope, holdsVars = false): Scope => ({
    node,
    parent,
    holdsVars,
    bindings: new Map(),
  });
  const top = open(program, undefined, true);
  const found: Survey = { top, calls: [], members: [], effects: [], usesOfArguments: [] };
  const assigned = new Set<Node>();

  function assign(pattern: Node, scope: Scope): void {
    for (const node of targetsOf(pattern)) {
      assigned.add(node);
      found.effects.push({ node, scope });
    }
  }

  function visit(node: Node, outer: Scope): void {
    let scope = outer;
    switch (node.type) {
      case "ImportDeclaration":
        declareImports(node, scope);
        return;
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        if (node.type === "FunctionDeclaration") declare(node.id, outer, { value: node });
        scope = open(node, outer, true);
        if (node.type === "FunctionExpression") declare(node.id, scope);
        for (const parameter of node.params) declare(parameter, scope);
        break;
      case "ClassDeclaration":
      case "TSImportEqualsDeclaration":
        declare(node.id, scope);
        break;
      case "ClassExpression":
        scope = open(node, outer);
        declare(node.id, scope);
        break;
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
        // Their members are in scope in every block of the same name, so no name inside is sure.
        declare(node.id, scope);
        scope = open(node, undefined, true);
        break;
      case "CatchClause":
        scope = open(node, outer);
        declare(node.param, scope);
        break;
      case "SwitchStatement":
        visit(node.discriminant, outer);
        scope = open(node, outer);
        for (const each of node.cases) visit(each, scope);
        return;
      case "ForInStatement":
      case "ForOfStatement":
        if (node.left.type !== "VariableDeclaration") assign(node.left, outer);
        scope = open(node, outer);
        break;
      case "ForStatement":
      case "BlockStatement":
      case "StaticBlock":
        scope = open(node, outer, node.type === "StaticBlock");
        break;
      case "VariableDeclaration": {
        let owner = scope;
        while (node.kind === "var" && !owner.holdsVars) owner = owner.parent!;
        for (const { id, init } of node.declarations) {
          declare(id, owner, node.kind === "const" && init ? { value: init } : undefined);
        }
        break;
      }
      case "AssignmentExpression":
        assign(node.left, scope);
        break;
      case "UpdateExpression":
      case "UnaryExpression":
        if (/^(\+\+|--|delete)$/.test(node.operator)) assign(node.argument, scope);
        break;
      case "ExpressionStatement":
        if (/^(Call|Chain)Expression$/.test(bare(node.expression).type)) {
          found.effects.push({ node: node.expression, scope });
        }
        break;
      case "CallExpression":
        found.calls.push({ node, scope });
        break;
      case "MemberExpression":
        if (!assigned.has(node)) found.members.push({ node, scope });
        break;
      case "Identifier":
        if (node.name === "arguments") found.usesOfArguments.push(node);
        return;
    }
    forEachChild(node, (child) => visit(child, scope));
  }

  visit(program, top);
  for (const { node, scope } of found.effects) {
    const binding = node.type === "Identifier" ? lookUp(node.name, scope) : undefined;
    if (binding) binding.value = undefined;
  }
  return found;
}
