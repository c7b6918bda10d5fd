use io;
use text;

pub main = fn() unit & io {
    io::putl(text::to_upper("`az{ größe ā ÿ щи 𐐨")); // out: `AZ{ GRÖßE Ā Ÿ ЩИ 𐐀
    io::putl(text::to_lower("@AZ[ ÖL Āā × ΔΩ ЩИ 𐐀")); // out: @az[ öl āā × δω щи 𐐨
    io::putfl("{} {}", text::to_ascii_upper("née"), text::to_ascii_lower("NÉE")); // out: NéE nÉe
    io::putfl("{}", text::to_upper("é\xffa") == "É\xffA"); // out: 1
};
