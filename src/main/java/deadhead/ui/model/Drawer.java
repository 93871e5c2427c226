package deadhead.ui.model;

/** What covers the right half of the window. */
public enum Drawer {
    NONE,
    SETTINGS,
    GLOSSARY,
    LIBRARY
}
