import { useId, useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import type { Project } from '../../project/format';
import { packProject } from '../../project/link';
import { IconButton } from '../../ui/Icon';
import { SaveButton } from '../../ui/SaveButton';
import { linkPath } from '../paths';

/** Chats cut a message at about 4000 signs. */
const LONG_LINK = 4000;
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

export function ShareButton({ project }: { readonly project: Project }): ReactElement {
  const { t } = useTranslation();
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);
  const copyButton = useRef<HTMLButtonElement>(null);
  const [link, setLink] = useState('');
  const [outcome, setOutcome] = useState<'copied' | 'copyByHand'>();
  const show = (): void => {
    const { href } = new URL(`#${linkPath(packProject(project))}`, location.href);
    // Rendered before the dialog opens, or a quick click would copy the link of the time before.
    flushSync(() => {
      setLink(href);
      setOutcome(undefined);
    });
    dialog.current?.showModal();
    copyButton.current?.focus();
  };
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('copied');
    } catch {
      // A page served over plain HTTP has no clipboard.
      box.current?.focus();
      setOutcome('copyByHand');
    }
  };
  // Closing the system's sheet without sending rejects too.
  const send = (): void => void navigator.share?.({ title: project.name, url: link }).catch(() => undefined);
  return (
    <>
      <IconButton icon="link" label={t('share.open')} onClick={show} />
      <dialog ref={dialog} className="message-box" aria-labelledby={titleId}>
        <h2 id={titleId}>{t('share.title')}</h2>
        <p>{t('share.about')}</p>
        <textarea
          ref={box}
          readOnly
          rows={4}
          value={link}
          aria-labelledby={titleId}
          onFocus={({ target }) => target.select()}
        />
        {link.length > LONG_LINK && <p className="small">{t('share.long')}</p>}
        {LOOPBACK.test(location.hostname) && <p className="small">{t('share.local')}</p>}
        <div className="actions">
          <button ref={copyButton} type="button" className="button primary" onClick={() => void copy()}>
            {t('share.copy')}
          </button>
          {'share' in navigator && (
            <button type="button" className="button" onClick={send}>
              {t('share.send')}
            </button>
          )}
          <SaveButton />
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            {t('close')}
          </button>
        </div>
        <p role="status">{outcome && t(`share.${outcome}`)}</p>
      </dialog>
    </>
  );
}
