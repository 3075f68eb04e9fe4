// The TeX for characters. Commands are spelt in letters where they can be, since Markdown takes a backslash
// before punctuation for an escape of its own.

function commands(pairs: string): [string, string][] {
  return pairs
    .trim()
    .split(/\s+/)
    .map((pair) => [pair[0], `\\${pair.slice(1)}`]);
}

/** Other characters stand for themselves. */
export const symbols: ReadonlyMap<string, string> = new Map([
  ...commands(`
    αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu νnu ξxi
    πpi ϖvarpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega
    ∑sum ∏prod ∐coprod ∫int ∮oint ⋃bigcup ⋂bigcap ∞infty ∂partial ∇nabla ∅emptyset ∀forall ∃exists ¬neg ℵaleph
    ±pm ∓mp ×times ÷div ⋅cdot ·cdot ∗ast *ast ∘circ •bullet ∩cap ∪cup ∧wedge ∨vee ⊕oplus ⊗otimes †dagger
    <lt >gt ≤le ≥ge ≠ne ≡equiv ≈approx ≅cong ≃simeq ∼sim ~sim ∝propto ≪ll ≫gg ⊥perp ∈in ∉notin ∋ni
    ⊂subset ⊃supset ⊆subseteq ⊇supseteq ←leftarrow →to ↔leftrightarrow ⇐Leftarrow ⇒Rightarrow ⇔Leftrightarrow
    ↑uparrow ↓downarrow …ldots ⋯cdots √surd {lbrace }rbrace |vert ‖Vert ⟨langle ⟩rangle ⌈lceil ⌉rceil ⌊lfloor
    ⌋rfloor \\backslash ## $$ %% && __`),
  ["−", "-"],
  ["‐", "-"],
  ["′", "'"],
  ["″", "''"],
  ["½", "\\tfrac12"],
  ["^", "\\hat{}"],
  ["`", "\\grave{}"],
]);

/** What may follow `\left` and `\right`. */
export const delimiters = /^[()[\]{}|‖/\\⟨⟩⌈⌉⌊⌋↑↓]?$/;

/** The functions that are commands. GitHub refuses `\operatorname`, so any other is built with `\mathop`. */
export const functions: ReadonlySet<string> = new Set(
  "arg cos cosh cot coth csc det exp gcd lim ln log max min sec sin sinh tan tanh".split(" "),
);
