import type { FunctionComponent, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Alert } from "../ui/alert.tsx";
import { Install } from "./install.tsx";
import { hashOf, useRoute } from "./use-route.ts";
import type { ViewProps } from "./view-props.ts";
import { VIEWS, type ViewName } from "./views.ts";

const NAMES = Object.keys(VIEWS) as ViewName[];

function Page({ name, ...props }: ViewProps & { name: ViewName }): VNode {
  const { heading, lead, load } = VIEWS[name];
  const [{ View, error }, setLoaded] = useState<{
    View?: FunctionComponent<ViewProps>;
    error?: string;
  }>({});
  useEffect(() => {
    load().then(
      (View) => setLoaded({ View }),
      () => setLoaded({ error: "This view could not be loaded. Reload the page to try again." }),
    );
  }, [load]);
  return (
    <main hidden={!props.active}>
      <div class="hero">
        <h1>{heading}</h1>
        <p>{lead}</p>
      </div>
      <Alert message={error} />
      {View && <View {...props} />}
    </main>
  );
}

/** The header, the views that have been opened, and how to install. */
export function App(): VNode {
  const [{ view, queries }, setQuery] = useRoute();
  const install = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${VIEWS[view].heading} · PDT`;
  }, [view]);
  return (
    <>
      <header class="masthead">
        <span class="brand">
          <img src="icon.svg" alt="" width="26" height="26" />
          PDT
        </span>
        <nav aria-label="Views">
          {NAMES.map((name) => (
            <a
              key={name}
              href={hashOf(name, queries[name])}
              aria-current={name === view ? "page" : undefined}
            >
              {VIEWS[name].tab}
            </a>
          ))}
        </nav>
        <button type="button" onClick={() => install.current?.focus()}>
          Install
        </button>
      </header>
      {NAMES.filter((name) => name in queries).map((name) => (
        <Page
          key={name}
          name={name}
          active={name === view}
          store={[queries[name] ?? "", setQuery]}
        />
      ))}
      <Install heading={install} />
    </>
  );
}
