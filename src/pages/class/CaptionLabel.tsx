import type { ReactElement } from 'react';
import type { Caption } from '../../group/caption';
import { Rich, SymbolText } from '../../ui/Rich';
import { useWording } from '../../ui/use-wording';

export function CaptionLabel({ caption: { name, symbol, unit } }: { readonly caption: Caption }): ReactElement {
  const wording = useWording();
  return (
    <span>
      <span className="class-name">
        <Rich text={name} />
        {symbol && ' '}
      </span>
      <span className="nowrap">
        <SymbolText symbol={symbol} />
        {unit && `, ${wording.unit(unit)}`}
      </span>
    </span>
  );
}
