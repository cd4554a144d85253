import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type ClipboardEvent,
  type DragEvent,
  type ReactElement,
} from 'react';
import { useTranslation } from 'react-i18next';
import { say, type Message } from '../../core/sheet/message';
import { captionText } from '../../group/caption';
import { startGroup, type Group } from '../../group/group';
import { findInput, type Base } from '../../group/inputs';
import { TABLE_ENDINGS } from '../../group/limits';
import { excessOf } from '../../group/questions';
import { firstRanges } from '../../group/ranges';
import { sizeProblem } from '../../group/table/grid';
import type { TableReading } from '../../group/table/read-table';
import { Notice } from '../../ui/Notice';
import { useWording } from '../../ui/use-wording';
import { startReading } from './reader';

interface Props {
  readonly base: Base;
  readonly earlier?: Group;
  onRead(group: Group): void;
}

function sampleOf(base: Base): string {
  const { wording } = base.voices[0];
  const columns = firstRanges(base).flatMap(({ id, from, to }) => {
    const input = findInput(base, id);
    return input ? [[captionText(input.symbol ? { ...input, name: '' } : input, wording).trim(), from, to]] : [];
  });
  const labels = [wording.text(say('class:roles.variant')), '1', '2'];
  return labels.map((label, row) => [label, ...columns.map((cells) => cells[row])].join('; ')).join('\n');
}

export function TableSource({ base, earlier, onRead }: Props): ReactElement {
  const { t } = useTranslation('class');
  const wording = useWording();
  const picker = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<Message>();
  const [source, setSource] = useState<{ readonly data: string | Uint8Array }>();

  const take = useEffectEvent((reading: TableReading): void => {
    setSource(undefined);
    if ('problem' in reading) return setProblem(reading.problem);
    const group = startGroup(base, reading.sheets, earlier);
    const excess = excessOf(group);
    return excess ? setProblem(excess) : onRead(group);
  });
  useEffect(() => source && startReading(source.data, (reading) => take(reading)), [source]);

  const read = (data: string | Uint8Array): void => {
    setProblem(undefined);
    setSource({ data });
  };
  const open = (file: File | undefined): void => {
    if (!file) return;
    const tooLarge = sizeProblem(file.size);
    if (tooLarge) return setProblem(tooLarge);
    file.arrayBuffer().then(
      (buffer) => read(new Uint8Array(buffer)),
      () => setProblem(say('class:refusals.damaged')),
    );
  };
  const paste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text/plain');
    if (text || !pasted.trim().includes('\n')) return;
    event.preventDefault();
    read(pasted);
  };
  const drop = (event: DragEvent): void => {
    const [file] = event.dataTransfer.files;
    // A project's file is left to the window, which opens it.
    if (!file || /\.json$/i.test(file.name)) return;
    event.preventDefault();
    open(file);
  };
  return (
    <section className="class-card" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <h2>{t('source.title')}</h2>
      <p className="small">{t('source.hint')}</p>
      <textarea
        rows={8}
        wrap="off"
        value={text}
        aria-label={t('source.paste')}
        placeholder={sampleOf(base)}
        onChange={({ target }) => setText(target.value)}
        onPaste={paste}
      />
      {problem && (
        <Notice tone="fail" role="alert">
          {wording.text(problem)}
        </Notice>
      )}
      <div className="class-actions">
        <button type="button" className="button primary" onClick={() => picker.current?.click()}>
          {t('source.open')}
        </button>
        <button type="button" className="button" disabled={!text.trim()} onClick={() => read(text)}>
          {t('source.read')}
        </button>
        <span className="small" role="status">
          {source && t('source.reading')}
        </span>
        <input
          ref={picker}
          hidden
          type="file"
          accept={[...TABLE_ENDINGS, '.txt'].join()}
          onChange={({ target }) => {
            open(target.files?.[0]);
            target.value = '';
          }}
        />
      </div>
    </section>
  );
}
