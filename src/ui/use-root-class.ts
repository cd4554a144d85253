import { useLayoutEffect } from 'react';

/** Lets styles reach the page around a component while it is shown. Firefox 115 has no `:has()`. */
export function useRootClass(name: string): void {
  useLayoutEffect(() => {
    const { classList } = document.documentElement;
    classList.add(name);
    return () => classList.remove(name);
  }, [name]);
}
