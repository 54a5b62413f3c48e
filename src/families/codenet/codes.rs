//! Barcodes (`q`), 2D codes (`z`) and their bar widths (`f`).

use crate::label::code::Symbology;
use crate::printer::code::{CHECK, CORRECTION, CodeForm, MATRIX_SIZE, module, size};

pub static FORMS: &[CodeForm] = &[
    CodeForm { symbology: Symbology::Code128, options: &[] },
    CodeForm { symbology: Symbology::Itf, options: &[CHECK, module(9)] },
    CodeForm { symbology: Symbology::Ean13, options: &[module(9)] },
    CodeForm { symbology: Symbology::DataMatrix, options: &[MATRIX_SIZE, module(4)] },
    CodeForm { symbology: Symbology::Gs1DataMatrix, options: &[MATRIX_SIZE, module(4)] },
    CodeForm {
        symbology: Symbology::Qr,
        options: &[size(&[("auto", "The smallest"), ("21x21", "21 × 21")]), CORRECTION],
    },
];
