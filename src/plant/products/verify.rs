//! The integrity checks of the products.

use crate::message::{Message, messages};
use crate::plant::database::Connection;
use crate::plant::error::PlantError;

messages! {
    enum ProductIntegrity {
        Revisions { count: i64 } = "Revisions are missing. Products affected: {$count}.",
        Approvals { count: i64 } = "What is in use is not what was approved. Products affected: {$count}.",
    }
}

pub fn check(database: &Connection) -> Result<Vec<Message>, PlantError> {
    let mut problems = Vec::new();
    let sql = "SELECT COUNT(*) FROM products p \
        WHERE p.newest <> (SELECT COUNT(*) FROM product_revisions r WHERE r.product = p.id)";
    if let count @ 1.. = database.one(sql, &[])? {
        problems.push(ProductIntegrity::Revisions { count }.into());
    }
    let sql = "SELECT COUNT(*) FROM approved_products a WHERE NOT EXISTS (\
        SELECT 1 FROM product_revisions r \
        JOIN product_decisions d ON d.product = r.product AND d.revision = r.revision \
        WHERE r.product = a.product AND r.revision = a.revision AND r.body = a.body AND d.turn = a.turn \
        AND d.state = CASE WHEN a.is_in_use = 1 THEN 'approved' ELSE 'withdrawn' END) \
        OR EXISTS (SELECT 1 FROM product_decisions d \
        WHERE d.product = a.product AND d.turn > a.turn AND d.state <> 'rejected')";
    if let count @ 1.. = database.one(sql, &[])? {
        problems.push(ProductIntegrity::Approvals { count }.into());
    }
    Ok(problems)
}
