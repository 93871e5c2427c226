package deadhead.lesson;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The commands of LaTeX that stand for a symbol. */
final class LatexSymbols {
    /** These get a space on both sides. */
    static final String SPACED = "=<>≤≥≠≈≡∈∉⊂⊆⊃⊇→←↔⇒⇐⇔+−±·×∪∩∖∧∨∣";

    private static final Map<String, String> SYMBOLS = Arrays.stream("""
            alpha α, beta β, gamma γ, delta δ, epsilon ε, varepsilon ε, zeta ζ, eta η, theta θ, iota ι, kappa κ, lambda λ, mu μ,
            nu ν, xi ξ, pi π, rho ρ, sigma σ, tau τ, upsilon υ, phi φ, varphi φ, chi χ, psi ψ, omega ω,
            Gamma Γ, Delta Δ, Theta Θ, Lambda Λ, Xi Ξ, Pi Π, Sigma Σ, Phi Φ, Psi Ψ, Omega Ω, ell ℓ,
            le ≤, leq ≤, leqslant ≤, ge ≥, geq ≥, geqslant ≥, ne ≠, neq ≠, approx ≈, equiv ≡, lt <, gt >, in ∈, notin ∉,
            subset ⊂, subseteq ⊆, supset ⊃, supseteq ⊇, to →, rightarrow →, leftarrow ←, gets ←, leftrightarrow ↔,
            Rightarrow ⇒, implies ⇒, Leftarrow ⇐, Leftrightarrow ⇔, iff ⇔, pm ±, cdot ·, times ×, cup ∪, cap ∩, setminus ∖,
            land ∧, wedge ∧, lor ∨, vee ∨, mid ∣, neg ¬, sum Σ, prod Π, bigcup ⋃, bigcap ⋂, forall ∀, exists ∃, infty ∞,
            emptyset ∅, varnothing ∅, partial ∂, lceil ⌈, rceil ⌉, lfloor ⌊, rfloor ⌋, langle ⟨, rangle ⟩, lvert |, rvert |, vert |,
            lbrace {, rbrace }, dots …, ldots …, cdots ⋯, ast *, star *, prime ′, top ᵀ, colon :
            """.strip().split(",\\s+", -1))
            .map(pair -> pair.split(" ", -1))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

    private LatexSymbols() {}

    static Optional<String> of(String command) {
        return Optional.ofNullable(SYMBOLS.get(command));
    }

    /** For \mathbb. */
    static String doubleStruck(String letters) {
        return letters.replace("R", "ℝ").replace("Z", "ℤ").replace("N", "ℕ").replace("Q", "ℚ");
    }
}
