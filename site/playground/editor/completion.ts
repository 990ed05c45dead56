import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionSource,
  closeCompletion,
  pickedCompletion,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { type ChangeSpec, type EditorState, type Extension, Prec } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { Ask } from "../language/client.js";
import type { Suggestion } from "../language/service.js";
import { card } from "./card.js";

/** TypeScript's kinds of name, as those for which CodeMirror has an icon. */
const ICONS: Record<string, string> = { const: "constant", module: "namespace" };
const SHARED_KINDS = /^(class|enum|function|interface|keyword|method|property|type)$/;

/** The name or the string that the cursor is in. */
interface Word {
  readonly from: number;
  readonly to: number;
  readonly isString: boolean;
}

/** Suggests names, and imports those of Millrace when they are accepted. */
export function completion(ask: Ask): Extension {
  const source: CompletionSource = async (context) => {
    const word = wordAt(context.state, context.pos);
    if (!word || !isWanted(context, word)) return null;
    const { state } = context;
    // A string is emptied first. A generic function takes any text, so TypeScript would offer the
    // unfinished one back.
    const pos = word.isString ? word.from : context.pos;
    const code = state.sliceDoc(0, pos) + state.sliceDoc(word.isString ? word.to : pos);
    // The line under the editor says so if TypeScript did not load.
    const offered = await ask("suggestions", code, pos).catch(() => []);
    const suggestions = offered.filter(({ label }) => label);
    const inScope = new Set(suggestions.filter(({ module }) => !module).map(({ label }) => label));
    return {
      from: word.from,
      validFor: word.isString ? /^[^"']*$/ : /^[\p{ID_Continue}$#]*$/u,
      options: suggestions.map((suggestion): Completion => {
        const { label, kind, rank, module } = suggestion;
        return {
          label,
          type: SHARED_KINDS.test(kind) ? kind : (ICONS[kind] ?? "variable"),
          boost: -rank,
          ...(module && { detail: module }),
          apply: (view, option, from, to) => accept(view, option, from, to, suggestion, inScope),
          async info() {
            const asked = module
              ? ask("hover", `import { ${label} } from "${module}"`, "import { ".length)
              : ask("details", code, pos, label);
            const details = await asked.catch(() => undefined);
            return details ? card(details) : null;
          },
        };
      }),
    };
  };
  return [
    Prec.highest(keymap.of([{ key: "Enter", run: closeIfComplete }])),
    // A loose match would let Enter swap a new name for one that only has the same letters.
    autocompletion({ override: [source], filterStrict: true }),
  ];
}

function wordAt(state: EditorState, at: number): Word | undefined {
  const node = syntaxTree(state).resolveInner(at, -1);
  if (/^(Number|RegExp|TemplateString|Escape|\w+Comment)$/.test(node.name)) return undefined;
  if (node.name === "String") {
    const isClosed = /^(["']).*\1$/.test(state.sliceDoc(node.from, node.to));
    const to = isClosed ? node.to - 1 : at;
    return at <= to ? { from: node.from + 1, to, isString: true } : undefined;
  }
  const line = state.doc.lineAt(at);
  const before = /[\p{ID_Continue}$#]*$/u.exec(
    state.sliceDoc(Math.max(line.from, at - 200), at),
  )![0];
  const after = /^[\p{ID_Continue}$]*/u.exec(state.sliceDoc(at, line.to))![0];
  if (/^\d/.test(before)) return undefined;
  return { from: at - before.length, to: at + after.length, isString: false };
}

function isWanted(context: CompletionContext, word: Word): boolean {
  return context.explicit || word.from < context.pos || !!context.matchBefore(/(?<!\.)\./);
}

/** After a name that is already whole, Enter starts a new line. */
function closeIfComplete(view: EditorView): boolean {
  const selected = selectedCompletion(view.state);
  const word = selected && wordAt(view.state, view.state.selection.main.head);
  const isWhole = word && view.state.sliceDoc(word.from, word.to) === selected.label;
  if (isWhole && !selected.detail && word.to === view.state.selection.main.head) {
    closeCompletion(view);
  }
  return false;
}

function accept(
  view: EditorView,
  option: Completion,
  from: number,
  cursor: number,
  suggestion: Suggestion,
  inScope: ReadonlySet<string>,
): void {
  const { state } = view;
  const { label } = suggestion;
  const end = wordAt(state, cursor)?.to ?? cursor;
  const rest = state.sliceDoc(cursor, end);
  // In `sum|orders` the reader is typing in front of another name, which must stay.
  const isAnotherName = inScope.has(rest) && !label.toLowerCase().endsWith(rest.toLowerCase());
  const to = isAnotherName ? cursor : end;
  const changes = state.changes([importOf(state, suggestion), { from, to, insert: label }]);
  view.dispatch({
    changes,
    selection: { anchor: changes.mapPos(to, 1) },
    annotations: pickedCompletion.of(option),
    userEvent: "input.complete",
    scrollIntoView: true,
  });
}

/** Adds a name to the import from its module, or else adds an import. */
function importOf(state: EditorState, { label, kind, module }: Suggestion): ChangeSpec {
  if (!module) return [];
  const name = kind === "type" ? `type ${label}` : label;
  for (const declaration of syntaxTree(state).topNode.getChildren("ImportDeclaration")) {
    const source = declaration.getChild("String");
    const last = declaration.getChild("ImportGroup")?.getChildren("VariableDefinition").at(-1);
    if (!source || !last || declaration.getChild("type")) continue;
    if (state.sliceDoc(source.from + 1, source.to - 1) !== module) continue;
    const indent = /^\s+/.exec(state.doc.lineAt(last.from).text)?.[0];
    return { from: last.to, insert: `,${indent ? `\n${indent}` : " "}${name}` };
  }
  return { from: 0, insert: `import { ${name} } from "${module}";\n` };
}
