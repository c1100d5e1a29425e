import type { VNode } from 'vue';

const token = /("(?:[^"\\\n]|\\.)*"(?:\s*:)?|-?\b\d[\d.e+-]*|\btrue\b|\bfalse\b)/;

const kindOf = (text: string): string =>
  text.endsWith(':') ? 'key' : text.startsWith('"') ? 'text' : 'value';

interface Props {
  text: string;
  label: string;
  edit: (text: string) => void;
  run: () => void;
}

/** A plain text area, made transparent over a coloured copy of its JSON. */
export const Editor = ({ text, label, edit, run }: Props): VNode => (
  <div class="rz-editor">
    <pre aria-hidden="true">
      {text
        .replace(/\n$/, '\n ')
        .split(token)
        .map((part, at) => (at % 2 ? <span class={kindOf(part)}>{part}</span> : part))}
    </pre>
    <textarea
      aria-label={label}
      value={text}
      spellcheck={false}
      autocapitalize="off"
      autocomplete="off"
      onInput={({ target }) => edit((target as HTMLTextAreaElement).value)}
      onKeydown={(event) => {
        if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) run();
      }}
    />
  </div>
);
