import { useEffect } from 'react';
import type { Format } from '../../drawing/sheet/formats';
import { useRootClass } from '../../ui/use-root-class';

/**
 * While a sheet is shown, it alone is printed, on paper of its format. Firefox sizes the paper by the unnamed page
 * rule, which no class can switch; and the security policy forbids a style element. So the rule is added by script.
 */
export function usePrintedPage({ width, height }: Format): void {
  useRootClass('with-drawing');
  useEffect(() => {
    const styles = document.styleSheets[0];
    if (!styles) return undefined;
    const text = `@page { size: ${width}mm ${height}mm; margin: 0; }`;
    const rule = styles.cssRules[styles.insertRule(text, styles.cssRules.length)];
    return () => {
      const index = [...styles.cssRules].findIndex((one) => one === rule);
      if (index >= 0) styles.deleteRule(index);
    };
  }, [width, height]);
}
