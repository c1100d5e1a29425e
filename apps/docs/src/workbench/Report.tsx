import { defineComponent, onScopeDispose } from 'vue';

/** The report in a frame that runs no script, and is as tall as its content. */
export const Report = defineComponent(
  (props: { html: string }) => {
    // With an address of its own, unlike `srcdoc`, the report's links to its sections work.
    const address = URL.createObjectURL(new Blob([props.html], { type: 'text/html' }));
    let observer: ResizeObserver | undefined;
    const fit = ({ target }: Event): void => {
      const frame = target as HTMLIFrameElement;
      const content = frame.contentDocument?.documentElement;
      if (!content) return;
      observer?.disconnect();
      observer = new ResizeObserver(() =>
        requestAnimationFrame(() => (frame.style.height = `${content.offsetHeight + 2}px`)),
      );
      observer.observe(content);
    };
    onScopeDispose(() => {
      observer?.disconnect();
      URL.revokeObjectURL(address);
    });
    return () => (
      <iframe
        class="rz-report"
        title="Report"
        sandbox="allow-same-origin"
        src={address}
        onLoad={fit}
      />
    );
  },
  { props: ['html'] },
);
