//! `send` sets and resumes a count, and leaves the label and its approval alone.

use super::bench::Bench;

#[test]
fn a_count_is_set_read_before_another_label_and_resumed() {
    for model in ["ax350i", "vj1880", "series2"] {
        let mut bench = Bench::new(model);
        bench.ok("new --model MODEL --name CABLE --line M{counter:00001..99999} -o cable.ron");
        bench.ok("new --model MODEL --name OTHER --line N{counter:001..999} -o other.ron");
        bench.ok("approve cable.ron --by QA");
        let approved = bench.read("cable.ron");
        for wrong in ["0", "Metres=5", "5 --count Counter=6"] {
            assert_eq!(bench.run(&format!("send cable.ron --to P --yes --count {wrong}")).status, 1, "{wrong}");
        }
        bench.ok("send cable.ron --to P --yes --count 12345");
        assert_eq!(bench.next_text().unwrap().trim(), "M12345");
        assert!(bench.ok("status --to P --json").contains(r#""counts":{"Counter":"12346"}"#), "{model}");

        bench.ok("send other.ron --to P --yes --count counter=7");
        assert_eq!(bench.next_text().unwrap().trim(), "N007");
        let asked = bench.run("send cable.ron --to P");
        assert!(asked.status == 3 && asked.text.contains("12346") && asked.text.contains("--resume-counters"));
        bench.ok("send cable.ron --to P --yes --resume-counters");
        assert_eq!((bench.next_text().unwrap().trim(), bench.read("cable.ron")), ("M12346", approved));
        for line in bench.log().iter().rev().take(2) {
            assert_eq!(line["counts"]["Counter"], "12346", "{line}");
            assert_eq!(line["expected"].as_str().unwrap().trim(), "M12346", "{line}");
        }
    }
}
