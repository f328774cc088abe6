/** The adaptive IBEA (Zitzler and Künzli 2004). */
@NullMarked
package org.pisa4j.internal.selectors.ibea;

import org.jspecify.annotations.NullMarked;
