type Preference = 'language' | 'theme' | 'practice' | 'step' | 'keptRules';

/** A browser that refuses storage keeps a choice for this visit only. */
export function readPreference(name: Preference): string | undefined {
  try {
    return localStorage.getItem(`privod.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writePreference(name: Preference, value: string): void {
  try {
    localStorage.setItem(`privod.${name}`, value);
  } catch {
    return;
  }
}
