# Results and names of every length, across the edge of each buffer. xt/valgrind.t runs this too.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use Fixture qw(capabilities from_variable object scratch terminfo write_file);
use Test::More;

# Each check returns what it got, and what it should have.
## no critic (ProhibitCommaSeparatedStatements)

# One place in the code gives them all, growing and then shrinking, as it keeps its memory between calls.
my @LENGTHS = ( 0 .. 300, reverse 0 .. 300 );

sub text_of { my ($length) = @_; return substr 'abcdefghijk' x 30, 0, $length }

sub walk {
    my ( $what, $lengths, $check ) = @_;
    my @wrong = grep { my ( $got, $expected ) = $check->( text_of($_), $_ ); $got ne $expected } @{$lengths};
    return is "@wrong", q{}, $what;
}

my $one = Actor->new( sub { 1 } );
for ( [ 'in C', 1 ], [ 'by way of Perl', $one ] ) {
    my ( $how, $count ) = @{$_};
    walk "Tpad without a delay, $how", \@LENGTHS, sub { object()->Tpad( $_[0], $count ), $_[0] };
    walk "Tpad's text, $how",          \@LENGTHS, sub { object()->Tpad( "0$_[0]", $count ), $_[0] };
    walk "Tpad's padding, $how",       \@LENGTHS, sub { object()->Tpad( "$_[1]x", $count ), 'x' . q{.} x $_[1] };
    walk "a first Tputs, $how",        \@LENGTHS, sub { object( _xx => "1$_[0]" )->Tputs( 'xx', $count ), "$_[0]." };
    walk "a cached Tputs, $how",       \@LENGTHS, sub { object( xx => $_[0] )->Tputs( 'xx', $count ), $_[0] };
    walk "Tgoto, $how", \@LENGTHS, sub { object( _xx => "$_[0]%d" )->Tgoto( 'xx', 0, $count ), "$_[0]1" };
    walk "a wide Tgoto, $how", \@LENGTHS,
      sub { object( _xx => "$_[0]%." )->Tgoto( 'xx', $count, 0x263a ), "$_[0]\x{263a}" };

    my $companion = terminfo();
    walk "tparm, $how", \@LENGTHS,
      sub { $companion->{str}{cup} = "$_[0]%p1%d"; $companion->tparm( 'cup', $count ), "$_[0]1" };
}

walk 'the length of a code', [ 0 .. 40 ], sub {
    my $terminal = object( "_$_[0]" => 'found', "_$_[0]z" => 'too long' );
    join( q{ }, $terminal->Tputs( $_[0] ), $terminal->Tgoto( $_[0] ), $terminal->Trequire( $_[0] ) ), 'found found 0';
};
walk 'and of one in an entry', [ 2 .. 40 ],
  sub { "@{[ %{ capabilities( from_variable(qq{demo:$_[0]=x:}) ) } ]}", "$_[0] x" };

my $folder = scratch();
my @files  = map { write_file( q{}, "$folder/$_" ) } 'first', 'second';
walk 'the list of termcap files', [ 0 .. 300 ], sub {
    my $path = $folder . q{/} x $_[1] . '/first';
    local $ENV{TERMPATH} = "$path:$files[1]";
    "@{[ Term::Cap::termcap_path() ]}", "$path $files[1]";
};

my $nine = terminfo( sgr => join q{}, map { "%p$_%d" } 1 .. 9 );
walk 'the count of values', [ 0 .. 12 ], sub {
    eval { $nine->tparm( 'sgr', 1 .. $_[1] ) } // 'croak',
      $_[1] > 9 ? 'croak' : substr join( q{}, 1 .. $_[1], (0) x 9 ), 0, 9;
};

# A character that the layer cannot encode waits in its buffer, and warns when that is emptied. If C
# emptied it, the caller's warnings would apply.
{
    use warnings FATAL => 'all';
    my ( $path, $terminal ) = ( scratch(), object() );
    walk "an :encoding layer's buffer", [ map { $_ - 4 .. $_ + 1 } 1024, 4096, 8192 ], sub {
        open my $handle, '>:encoding(ascii)', $path or die "Cannot write $path: $!\n";
        local $SIG{__WARN__} = sub { };
        print {$handle} "\xe9";
        my $outcome = eval { $terminal->Tpad( $_, 1, $handle ) for 'x' x $_[1], 'y', "\n"; 'quiet' } // $@;
        no warnings;    ## no critic (ProhibitNoWarnings)
        close $handle;
        "$outcome " . -s $path, 'quiet ' . ( length('\x{00e9}') + $_[1] + 2 );
    };
}

done_testing;
