import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

type Loaded<Props> = { readonly default: ComponentType<Props> };

/**
 * A component whose code is fetched when it is first shown in a browser. Unlike React's `lazy`, it
 * stays out of the built HTML, and tries a failed download again each time it is shown.
 */
export function onDemand<Props extends object>(
  load: () => Promise<Loaded<Props>>,
  placeholder: ReactNode = null,
): ComponentType<Props> {
  let loaded: Loaded<Props> | undefined;
  const fetchOnce = async (): Promise<Loaded<Props>> => (loaded ??= await load());

  return function OnDemand(props) {
    const [state, setState] = useState<Loaded<Props> | { error: unknown } | undefined>(loaded);
    useEffect(() => {
      fetchOnce().then(setState, (error: unknown) => setState({ error }));
    }, []);
    if (!state) return placeholder;
    if ('error' in state) throw state.error;
    return <state.default {...props} />;
  };
}
