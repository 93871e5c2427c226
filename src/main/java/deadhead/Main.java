package deadhead;

import deadhead.cli.Cli;

/** The jar's entry point. It must not extend Application, or Java would look for JavaFX on the module path. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Cli.runAndExit(args);
    }
}
