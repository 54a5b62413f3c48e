//! What is said about a picture. Each message is shown after the name of the picture's file.

use crate::message::messages;

messages! {
    pub enum PictureError {
        LogoTooLarge { width: usize, height: usize, widest: usize, tallest: usize } = "it would be {$width} by \
            {$height} dots, and a logo is 1 to {$widest} wide and 1 to {$tallest} high. Choose another height, or \
            crop the picture.",
        TooManyPixels { width: u32, height: u32, millions: u64 } =
            "has {$width} by {$height} pixels, and the limit is {$millions} million. Save a smaller copy.",
        TooLargeToDecode { millions: u64 } =
            "has too many pixels, and the limit is {$millions} million. Save a smaller copy.",
        NoPixels = "has no pixels. Check that it is the right file.",
        NoDots = "it comes to no dots, so nothing would be printed. Use a darker or bolder picture, or more dots.",
        Unsupported = "is no PNG, SVG, BMP, JPEG, GIF, TIFF or WebP that Dotmark reads. Save it again as PNG.",
        UnsupportedPixels = "is no JPEG, PNG, BMP, GIF, TIFF or WebP that Dotmark reads. Save it again as JPEG or PNG.",
        TooManyParts { parts: u32, depth: u32 } = "has more than {$parts} parts, or groups that are nested more than \
            {$depth} deep. Save it as PNG.",
        TooMuchWork = "would take more than a few seconds to draw, because of its shapes, patterns or effects. Save it \
            as PNG.",
        Unreadable = "is damaged, and cannot be read. Save it again as PNG.",
        Damaged { cause: String } = "is damaged or cut short ({$cause}). Save it again as PNG.",
        CutOff = "is cut short, so a part of the picture is missing. Copy or download it again.",
    }

    pub enum PictureWarning {
        PartLost = "a light or thin part of it gets no dots. Check the preview. Use a picture in one dark colour, \
            or more dots.",
        WhitePartLost = "its white part gets no dots, since white is taken for the pack. Use a picture in one dark \
            colour if that part is to be printed.",
        TextLeftOut = "its text is left out, because Dotmark has no fonts to draw it with. Convert the text to \
            outlines (paths), or save it as PNG.",
        PictureLeftOut = "a picture inside it, or one that it links to, is left out. Save it as PNG.",
    }
}
