//! The Spanish and Portuguese names of the commonest functions. Each works in every language, with or without accents.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use steps::language::Language;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// A function, its Spanish names and its Portuguese ones. `mcd`, `mdc`, `mcm` and `mmc` are in the declarations.
const NAMES: &str = "\
factor         factorizar                  fatorar,fatorizar,factorizar
solve          resolver                    resolver
expand         desarrollar,expandir        expandir,desenvolver
roots          raíces                      raízes
degree         grado                       grau
diff           derivar,derivada            derivar,derivada
subs           sustituir                   substituir
divmod         dividir                     dividir
quo            cociente                    quociente
rem            resto                       resto
multiply       multiplicar                 multiplicar
add            sumar                       somar
subtract       restar                      subtrair
inverse        inverso,inversa             inverso,inversa
divisors       divisores                   divisores
isprime        esprimo                     éprimo,ehprimo
primes         primos                      primos
order          orden                       ordem
approx         aproximar                   aproximar
interpolate    interpolar                  interpolar
discriminant   discriminante               discriminante
resultant      resultante                  resultante
multiplicity   multiplicidad               multiplicidade
isirreducible  esirreducible               éirredutível,ehirredutível
coeffs         coeficientes                coeficientes
content        contenido                   conteúdo
apart          fraccionessimples           fraçõesparciais
completesquare completarcuadrado           completarquadrado
det            determinante                determinante
rank           rango                       posto
kernel         núcleo                      núcleo
transpose      traspuesta,transpuesta      transposta
rref           escalonar                   escalonar
image          imagen                      imagem
eigenvalues    autovalores,valorespropios  autovalores,valorespróprios
eigenvectors   autovectores,vectorespropios autovetores,vetorespróprios
diagonalize    diagonalizar                diagonalizar
sum            suma                        soma
prod           producto                    produto
sort           ordenar                     ordenar
plot           dibujar,graficar            desenhar,plotar
print          imprimir                    imprimir
exercise       ejercicio                   exercício
help           ayuda                       ajuda";

/// Each function, the tag of a language, and a name in it.
fn entries() -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    NAMES.lines().flat_map(|row| {
        let mut columns = row.split_ascii_whitespace();
        let function = columns.next().unwrap_or_default();
        let columns = ["es", "pt"].into_iter().zip(columns);
        columns.flat_map(move |(tag, names)| names.split(',').map(move |name| (function, tag, name)))
    })
}

/// In lower case and without accents.
pub fn folded(text: &str) -> String {
    text.to_lowercase().nfd().filter(|letter| !is_combining_mark(*letter)).collect()
}

/// The function that this is a name of.
pub fn original(name: &str) -> Option<&'static str> {
    static INDEX: OnceLock<FxHashMap<String, &str>> = OnceLock::new();
    // Variables are looked up too, and often.
    if name.len() < 4 {
        return None;
    }
    let index = INDEX.get_or_init(|| entries().map(|(function, _, name)| (folded(name), function)).collect());
    index.get(&folded(name)).copied()
}

/// Each function that has a name in this language, and that name.
pub fn names_in(language: Language) -> impl Iterator<Item = (&'static str, &'static str)> {
    entries().filter(move |(_, tag, _)| *tag == language.tag()).map(|(function, _, name)| (function, name))
}

#[test]
fn every_name_leads_to_its_function_and_is_in_the_manual() {
    let page = include_str!("../../docs/languages.md");
    for (function, _, name) in entries() {
        let spellings = [name.to_owned(), folded(name), name.to_uppercase()];
        assert!(spellings.iter().all(|name| super::find(name).is_some_and(|found| found.name == function)), "{name}");
        let row = page.lines().find(|row| row.starts_with(&format!("| `{function}` |")));
        assert!(row.is_some_and(|row| row.contains(&format!("`{name}`"))), "{name}");
    }
}
