import type { HTMLAttributes, VNode } from 'vue';

/** Hands the user a file that was made in the page. */
export function save(name: string, content: string | Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const Download = (props: { label: string; name: string; content: string | Blob }): VNode => (
  <button type="button" class="rz-button" onClick={() => save(props.name, props.content)}>
    {props.label}
  </button>
);

/** The attributes that make an element take dropped files. Dragged text is left alone. */
export function dropTarget(take: (files: File[]) => void): HTMLAttributes {
  const mark = (event: DragEvent, over: boolean): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    (event.currentTarget as HTMLElement).toggleAttribute('data-dragging', over);
  };
  return {
    onDragover: (event) => mark(event, true),
    onDragleave: (event) => mark(event, false),
    onDrop(event): void {
      mark(event, false);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length > 0) take(files);
    },
  };
}

export function FileButton(props: { label: string; take: (file: File) => void }): VNode {
  const chosen = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) props.take(input.files[0]);
    // So that the same file, saved anew, can be chosen again.
    input.value = '';
  };
  return (
    <label class="rz-button">
      {props.label}
      <input type="file" class="visually-hidden" onChange={chosen} />
    </label>
  );
}
