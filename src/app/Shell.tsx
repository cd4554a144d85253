import { useLayoutEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, Outlet, useLocation, useNavigation, useParams } from 'react-router';
import { ProjectBar } from '../pages/project/ProjectBar';
import { ViewTabs } from '../pages/project/ViewTabs';
import { useProjectStore } from '../project/store';
import { IconButton } from '../ui/Icon';
import { useLanguage } from '../ui/use-wording';
import { FileOpener } from './FileOpener';
import { chooseLanguage } from './language';
import { StorageNotices } from './StorageNotices';
import { isDarkTheme, toggleTheme } from './theme';
import { UpdatePrompt } from './UpdatePrompt';

function Preferences(): ReactElement {
  const { t } = useTranslation();
  const other = useLanguage() === 'ru' ? 'en' : 'ru';
  const [isDark, setDark] = useState(isDarkTheme);
  const switchTheme = (): void => {
    toggleTheme();
    setDark(isDarkTheme());
  };
  return (
    <div className="preferences">
      <button
        type="button"
        className="icon-button"
        lang={other}
        aria-label={t('otherLanguage')}
        title={t('otherLanguage')}
        onClick={() => void chooseLanguage(other)}
      >
        {other.toUpperCase()}
      </button>
      <IconButton
        icon={isDark ? 'sun' : 'moon'}
        label={t(isDark ? 'theme.light' : 'theme.dark')}
        onClick={switchTheme}
      />
    </div>
  );
}

export function Shell(): ReactElement {
  const { t } = useTranslation();
  const { id } = useParams();
  const [, view] = useLocation().pathname.split('/');
  const isLoading = useNavigation().state === 'loading';
  const isOpen = useProjectStore((state) => id !== undefined && (state.id === id || state.forkedFrom === id));
  // Before the page's own effects, which may take the eye to a place on it.
  useLayoutEffect(() => {
    window.scrollTo(0, 0);
  }, [view]);
  return (
    <>
      <header className={isOpen ? 'top-bar with-project' : 'top-bar'}>
        <button type="button" className="skip button" onClick={() => document.querySelector('h1')?.focus()}>
          {t('skip')}
        </button>
        <Link className="brand" to="/" aria-label={`${t('name')}: ${t('load.home')}`}>
          <img src="./icon.svg" alt="" width="26" height="26" />
          <span>{t('name')}</span>
        </Link>
        {isOpen && <ProjectBar />}
        <FileOpener />
        <Preferences />
        {isLoading && <div className="progress" />}
      </header>
      {isOpen && <ViewTabs />}
      <Outlet />
      <StorageNotices />
      <UpdatePrompt />
    </>
  );
}
