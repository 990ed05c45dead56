import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** The classes of every other block of code on the site. */
const colours = HighlightStyle.define([
  { tag: tags.keyword, class: "t-keyword" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: "t-function",
  },
  { tag: [tags.string, tags.regexp], class: "t-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "t-number" },
  { tag: [tags.typeName, tags.className], class: "t-class-name" },
  { tag: tags.comment, class: "t-comment" },
]);

export interface Editor {
  /** Setting it opens other code, with an undo history of its own. */
  code: string;
  /** Called after each of the reader's edits, with the code as it was. */
  onEdit?: (before: string) => void;
  reveal(): void;
}

export interface EditorOptions {
  readonly code: string;
  readonly assistance: Extension;
  readonly onRun: () => void;
}

/** Tab is bound to nothing, so that it moves the focus as it does everywhere else. */
export function createEditor(parent: Element, options: EditorOptions): Editor {
  const run = () => {
    options.onRun();
    return true;
  };
  const extensions = [
    options.assistance,
    keymap.of([
      { key: "Mod-Enter", run },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      ...lintKeymap,
    ]),
    [lineNumbers(), history(), indentOnInput(), bracketMatching(), closeBrackets()],
    [typescriptLanguage, syntaxHighlighting(colours), EditorView.lineWrapping],
    EditorView.contentAttributes.of({ "aria-label": "TypeScript code", tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged, startState }) => {
      if (docChanged) editor.onEdit?.(startState.doc.toString());
    }),
  ];
  parent.replaceChildren();
  const view = new EditorView({ parent, doc: options.code, extensions });
  const editor: Editor = {
    get code() {
      return view.state.doc.toString();
    },
    set code(doc) {
      view.setState(EditorState.create({ doc, extensions }));
    },
    reveal() {
      view.contentDOM.focus({ preventScroll: true });
      scrollTo(0, 0);
    },
  };
  return editor;
}
